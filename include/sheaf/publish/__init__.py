"""Writes records and works in the formats that other programs read, and serves them."""
