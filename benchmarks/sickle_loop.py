"""The least that a harvester can do: lists all records with Sickle and stores nothing."""

import sys

from sickle import Sickle

url, expected = sys.argv[1], int(sys.argv[2])
listed = sum(1 for _ in Sickle(url).ListRecords(metadataPrefix="oai_dc"))
sys.exit(listed != expected and f"listed {listed} of {expected}")
