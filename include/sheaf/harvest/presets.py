"""Where the common journal platforms have their issues and articles."""

from typing import NamedTuple

from sheaf.model.source import Source


class Selectors(NamedTuple):
    archive_links: str = ""  # further pages of the archive
    issue_links: str = ""
    article_links: str = ""
    toc: dict[str, str] = {}  # noqa: RUF012 (never changed)

    def under(self, source: Source) -> "Selectors":
        """What the source file says comes first."""
        return Selectors(
            source.archive_links or self.archive_links,
            source.issue_links or self.issue_links,
            source.article_links or self.article_links,
            self.toc | source.toc,
        )


PRESETS = {
    # Open Journal Systems 3, with its default theme or its Bootstrap one.
    "ojs3": Selectors(
        archive_links='.cmp_pagination a.next, .pager .next a, a[href$="issue/archive"]',
        issue_links=".obj_issue_summary a.title, .issue-summary a.title",
        article_links=".obj_article_summary .title a, .article-summary .media-heading a",
        toc={"authors": ".authors", "pages": ".pages", "heading": "h1"},
    ),
    # Magtech's table layout, which has no classes. The button that copies a citation has the journal and the pages.
    "magtech": Selectors(
        archive_links='a[href*="showTenYearVolumnDetail"]',
        issue_links='a[href*="volumn_"]',
        article_links='a[href*="abstract/abstract"]',
        toc={
            "authors": 'td:has(> a[onclick*="Copylist"]) + td',
            "citation": """a[onclick*="Copylist"]@onclick | Copylist\\('(.*)'\\)""",
            "doi": r"td | ^(?i:doi)[:：] ?(10\.\S+)",
        },
    ),
}
