"""`sheaf serve`: OAI-PMH and JSON, read-only."""
