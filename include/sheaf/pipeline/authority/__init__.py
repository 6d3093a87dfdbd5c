"""Authority control: its steps, what can be looked up, and what operators can change."""
