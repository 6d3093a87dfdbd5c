"""Deep normalisation: institutions, grants, topics and disciplines, worked out from a cleaned record's own text."""

from operator import attrgetter

from msgspec.structs import replace

from sheaf.model.record import NORMALISED_FIELDS, Record
from sheaf.normalise.affiliations import institutions_in
from sheaf.normalise.disciplines import disciplines_of
from sheaf.normalise.funding import grants_in
from sheaf.normalise.overlap import fullest
from sheaf.normalise.topics import topics_of

_derived = attrgetter(*NORMALISED_FIELDS)


def normalise(record: Record) -> Record:
    """Sets the normalised fields anew from the others, which it leaves as they are."""
    places = record.affiliations or ([record.institution] if record.institution else [])
    if not (places or record.funding or record.keywords or record.classification or any(_derived(record))):
        return record
    return replace(
        record,
        institutions=fullest(institution for place in places for institution in institutions_in(place)),
        grants=fullest(grant for note in record.funding for grant in grants_in(note)),
        topics=fullest(topics_of(record)),
        disciplines=disciplines_of(record),
    )
