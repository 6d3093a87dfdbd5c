"""Takes in an unknown source: suggests its fields or the layout of its text, and scores it against others."""
