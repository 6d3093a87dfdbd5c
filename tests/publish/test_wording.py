import pytest

from sheaf.model.wording import percent


@pytest.mark.parametrize(
    ("share", "whole", "finer"),
    [(0, "0%", "0%"), (0.00001, "1%", "0.1%"), (0.256, "26%", "25.6%"), (0.99999, "99%", "99.9%"), (1, "100%", "100%")],
)
def test_a_share_is_never_rounded_to_all_or_nothing(share, whole, finer):
    assert (percent(share), percent(share, 1)) == (whole, finer)
