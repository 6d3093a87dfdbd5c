"""The console without Airflow, used as a browser would use it."""

import re

from fastapi import FastAPI, HTTPException, Request
from fastapi.testclient import TestClient
from lxml import html

from sheaf.console.app import ROUTERS, create_app
from sheaf.console.host import Host, Visitor

ROUTES = [(method, route) for router in ROUTERS for route in router.routes for method in route.methods]


def filled(route):
    return "/sheaf" + re.sub(r"{.*?}", "1", route.path)


class Page:
    def __init__(self, response):
        self.status, self.path, self.tree = response.status_code, response.url.path, html.fromstring(response.text)

    def texts(self, selector):
        return [" ".join(each.text_content().split()) for each in self.tree.cssselect(selector)]

    @property
    def text(self):
        return self.texts("main")[0]

    @property
    def notice(self):
        return " ".join(self.texts(".notice[role] > p"))

    def rows(self, selector):
        rows = self.tree.cssselect(f"{selector} tr")
        return [[" ".join(cell.text_content().split()) for cell in row] for row in rows]


class Console:
    """The visitor's name is their role."""

    def __init__(self, site, user="operator", root=""):
        self.started, self.base = [], f"{root}/sheaf"
        server = FastAPI(root_path=root)
        server.mount("/sheaf", create_app(lambda: site.project, Host(self._visitor, "not for production")))
        self.client = TestClient(server, headers={"user": user})

    def _visitor(self, request: Request):
        if not (user := request.headers["user"]):
            raise HTTPException(401)
        return Visitor(user, user != "stranger", user.startswith("operator"), lambda *run: self.started.append(run))

    def get(self, path, **query):
        return Page(self.client.get(self.base + path, params=query or None))

    def press(self, page, label, **typed):
        """The first button whose text begins so."""
        button = next(each for each in page.tree.iter("button") if each.text_content().startswith(label))
        form = next(button.iterancestors("form"))
        chosen = {button.get("name"): button.get("value")} if button.get("name") else {}
        return Page(self.client.post(form.action, data=dict(form.form_values()) | chosen | typed))
