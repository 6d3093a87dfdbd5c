"""A mail server and a webhook on loopback, which keep the alerts that they get."""

import email
import email.policy
import json
import threading
from contextlib import contextmanager
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from socketserver import StreamRequestHandler

SECRET = "hunter2-hunter2"


@dataclass
class Inbox:
    url: str = ""
    messages: list = field(default_factory=list)  # title and body
    refuses: bool = False

    def titles(self):
        """Since the last call."""
        messages, self.messages[:] = list(self.messages), []
        return [title.removeprefix("[Sheaf] ") for title, _ in messages]


class _Webhook(BaseHTTPRequestHandler):
    def do_POST(self):
        inbox, sent = self.server.inbox, json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        if not inbox.refuses:
            inbox.messages.append((sent["title"], sent["message"]))
        self.send_response(503 if inbox.refuses else 200)
        self.end_headers()
        self.wfile.write(self.path.encode())  # as some do, secret and all

    def log_message(self, *args):
        pass


class _Mail(StreamRequestHandler):
    def handle(self):
        inbox = self.server.inbox
        login = b"535 No" if inbox.refuses else b"235 Yes"
        answers = {b"EHLO": b"250-mail\r\n250 AUTH PLAIN", b"AUTH": login, b"QUIT": b"221 Bye"}
        self.wfile.write(b"220 mail\r\n")
        for line in self.rfile:
            if (verb := line[:4].upper()) == b"DATA":
                self.wfile.write(b"354 Go on\r\n")
                data = b"".join(iter(self.rfile.readline, b".\r\n"))
                mail = email.message_from_bytes(data, policy=email.policy.default)
                inbox.messages.append((str(mail["Subject"]), mail.get_body(("html", "plain")).get_content()))
            self.wfile.write(answers.get(verb, b"250 OK") + b"\r\n")


@contextmanager
def _receiving(handler, url):
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        server.inbox = Inbox(url.format(f"127.0.0.1:{server.server_port}"))
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield server.inbox
        finally:
            server.shutdown()


def webhook():
    return _receiving(_Webhook, f"json://{{}}/hooks/{SECRET}?token={SECRET}")


def mail_server():
    return _receiving(_Mail, f"mailto://sheaf:{SECRET}@{{}}?from=sheaf@example.org&to=ops@example.org")
