"""The routes of the page, and the guard that lets only the holder of its link use them."""

import logging
import secrets
import socket
import tempfile
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.resources import files
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, Response, abort, request
from werkzeug.serving import BaseWSGIServer, make_server, select_address_family

from morphdb.derived.report import write_report
from morphdb.errors import InputError, MorphdbError
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches
from morphdb.reading.text.lines import read_lines
from morphdb.serving import answering, views
from morphdb.serving.answering import Card, Refusal
from morphdb.serving.sitting import Sitting
from morphdb.serving.views import Examples, Json
from morphdb.teaching.editing import store_journal
from morphdb.teaching.journal import Journal

_ASSETS, _SHARED = files("morphdb.serving") / "assets", files("morphdb.derived.report") / "assets"
_SCRIPTS = ("requests", "check", "text", "answers", "main")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; frame-ancestors 'none'; base-uri 'none'",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
}
# The report is one file, with its scripts inside it.
_FRAMED = {"Content-Security-Policy": "frame-ancestors 'self'"}
_REQUEST_BYTES, _REPORT_WORDS = 100_000, 5000


@contextmanager
def serving(
    path: Path, text: list[str], words: str | None, host: str, port: int
) -> Iterator[tuple[BaseWSGIServer, str]]:
    """A server that is ready to run, and its link. Afterwards the model has all the answers."""
    logging.getLogger("werkzeug").setLevel(logging.ERROR)  # Its lines would show the secret.
    wording, secret = _wording(words), secrets.token_urlsafe(16)
    with _listening(host, port) as listener, (journal := Journal(path)).locked():
        store_journal(path)
        journal.discard()
        sitting = Sitting(path, journal)
        examples = (
            views.example_sentences(sitting.state().model, text_batches(text, ReadOptions())) if text else {}
        )
        app = application(sitting, examples, wording, secret)
        server = make_server(host, port, app, threaded=True, fd=listener.fileno())
        name = socket.gethostname() if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
        try:
            yield server, f"http://{name}:{listener.getsockname()[1]}/{secret}/"
        finally:
            server.server_close()
            sitting.finish()
            journal.discard()


def _listening(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=select_address_family(host, port))
    except OSError as error:
        raise InputError(f"cannot listen on {host}, port {port}: {error.strerror}") from None


def _wording(path: str | None) -> Json:
    """The page's words in each language. The user's come first, and English fills their gaps."""
    shipped = tomllib.loads((_ASSETS / "words.toml").read_text("utf-8"))
    try:
        own = tomllib.loads("\n".join(read_lines(path, None))) if path else {}
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path} is not TOML: {error}") from None
    if not all(isinstance(words, dict) for words in own.values()):
        raise InputError(f"{path} needs a heading for its language, such as [sw], above its words")
    languages = {code: shipped["en"] | shipped.get(code, {}) | own.get(code, {}) for code in own | shipped}
    return {"languages": languages, "preferred": next((code for code in own if code not in shipped), None)}


def application(sitting: Sitting, examples: Examples, wording: Json, secret: str) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = _REQUEST_BYTES
    for part in _files(sitting, wording), _jobs(sitting, examples):
        app.register_blueprint(part, url_prefix=f"/{secret}")

    @app.before_request
    def guard() -> None:
        # The link may stand on another site, as in a webmail. That site may open the page, and no more.
        is_opening = request.path == f"/{secret}/" and request.headers.get("Sec-Fetch-Mode") == "navigate"
        is_foreign = (
            request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin") and not is_opening
        )
        has_secret = secrets.compare_digest(request.path.split("/")[1].encode(), secret.encode())
        if (
            not has_secret
            or is_foreign
            or request.headers.get("Origin", "") not in ("", request.host_url[:-1])
        ):
            abort(403)

    @app.after_request
    def protect(response: Response) -> Response:
        for name, value in _HEADERS.items():
            response.headers.setdefault(name, value)
        return response

    @app.errorhandler(MorphdbError)
    def explain(error: MorphdbError) -> tuple[Json, int]:
        refusal = error if isinstance(error, Refusal) else Refusal("failed", [])
        return {"reason": refusal.reason, "words": refusal.words, "detail": str(error)}, 422

    return app


def _files(sitting: Sitting, wording: Json) -> Blueprint:
    part = Blueprint("files", __name__)

    @part.get("/")
    def page() -> Response:
        return Response((_ASSETS / "page.html").read_bytes(), mimetype="text/html")

    @part.get("/page.css")
    def style() -> Response:
        return Response(
            (_SHARED / "style.css").read_bytes() + (_ASSETS / "page.css").read_bytes(), mimetype="text/css"
        )

    @part.get("/page.js")
    def script() -> Response:
        parts = [_SHARED / "elements.js", *(_ASSETS / f"{name}.js" for name in _SCRIPTS)]
        return Response(b"\n".join(each.read_bytes() for each in parts), mimetype="text/javascript")

    @part.get("/words")
    def words() -> Json:
        return wording

    @part.get("/report")
    def report() -> Response:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "report.html")
            write_report(sitting.state().model, path, _REPORT_WORDS, all_words=False, force=False)
            return Response(path.read_bytes(), mimetype="text/html", headers=_FRAMED)

    return part


def _jobs(sitting: Sitting, examples: Examples) -> Blueprint:
    part = Blueprint("jobs", __name__)

    @part.get("/screen")
    def screen() -> Json:
        return views.screen(sitting.state(), examples) | {"failure": sitting.failure}

    @part.get("/answers")
    def answers() -> Json:
        return views.answers(sitting.state(), request.args.get("search", ""))

    @part.post("/text")
    def paragraph() -> Json:
        return views.paragraph(sitting.state(), str(request.get_json().get("text", "")))

    @part.post("/answers")
    def answer() -> Json:
        """All that one request says is stored, or none of it."""
        sent: dict[str, Any] = request.get_json()
        with sitting.answering:
            state, insist = sitting.state(), bool(sent.get("insist"))
            try:
                cards = [Card(**card) for card in sent.get("cards", ())]
                statements = [
                    *(answering.of_screen(state, cards, insist=insist) if cards else ()),
                    *(answering.of_lemma(state, **each, insist=insist) for each in sent.get("lemmas", ())),
                    *(answering.of_rule(**each) for each in sent.get("rules", ())),
                    *(answering.of_morphs(state, **each) for each in sent.get("morphs", ())),
                    *(answering.of_gloss(**each) for each in sent.get("glosses", ())),
                    *(answering.withdrawal(**each) for each in sent.get("withdrawn", ())),
                ]
            except (TypeError, AttributeError):
                abort(400)
            sitting.record(statements)
        return {"stored": len(statements)}

    return part
