"""Runs deploy/nginx.conf on loopback, with only its ports and paths changed. On Debian: apt-get install nginx-light"""

import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import psutil
from playwright.sync_api import expect, sync_playwright

from tests.app.workers.test_pool import until
from tests.browser import chromium
from tests.browser.server import Server, free_port
from tests.browser.visit import Visit

CONFIGURATION = Path(__file__).parents[2] / "deploy" / "nginx.conf"
LOGIN = {"username": "class", "password": "chordal"}


@contextmanager
def nginx(*replicas):
    with tempfile.TemporaryDirectory() as name:
        (folder := Path(name)).chmod(0o755)
        port, text = free_port(), CONFIGURATION.read_text("utf-8")
        changes = {f":{8501 + i};": f":{replica.port};" for i, replica in enumerate(replicas)}
        for old, new in (changes | {"listen 8080": f"listen 127.0.0.1:{port}", "/etc/nginx": name}).items():
            text = text.replace(old, new)
        kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        temporary = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
        main = f"daemon off; pid {folder}/pid; events {{}} http {{ access_log off; {temporary}\n{text} }}"
        (folder / "nginx.conf").write_text(main)
        (folder / "mintri.passwords").write_text("{username}:{{PLAIN}}{password}\n".format(**LOGIN))
        program = shutil.which("nginx") or "/usr/sbin/nginx"
        with subprocess.Popen([program, "-e", folder / "log", "-c", folder / "nginx.conf"]) as process:
            try:
                until((folder / "pid").exists)
                yield f"http://127.0.0.1:{port}/mintri/"
            finally:
                process.terminate()


def sockets_of(replica):
    return sum(each.status == "ESTABLISHED" for each in psutil.Process(replica.process.pid).net_connections())


def test_visitors_stick_to_two_replicas_behind_a_password_and_outlive_one_of_them():
    with (
        Server(prefix="mintri/") as first,
        Server(prefix="mintri/") as second,
        nginx(first, second) as url,
        sync_playwright() as playwright,
    ):
        browser = chromium.launch(playwright)
        assert Visit(browser, url).context.request.get(url).status == 401
        visits = []
        while not (sockets_of(first) and sockets_of(second)):
            assert len(visits) < 16, "All visitors go to one replica."
            visit = Visit(browser, url, http_credentials=LOGIN).open()
            ring = f"v{len(visits)}-b, b-c, c-d, d-v{len(visits)}"
            visit.rerun(lambda visit=visit, ring=ring: visit.upload("ring.txt", ring.encode()))
            visits.append(visit.seek(3))
        assert [visit.faults for visit in visits] == [[]] * len(visits)
        tokens = [visit.page.get_attribute("body", "data-visit") for visit in visits]
        first.stop()
        until(
            lambda: any(
                visit.page.get_attribute("body", "data-visit") != t for visit, t in zip(visits, tokens, strict=True)
            )
        )
        for number, visit in enumerate(visits):
            expect(visit.page.locator('[data-test-connection-state="CONNECTED"]')).to_be_attached()
            expect(visit.settle().player.locator(f'.vertex[data-name="v{number}"]')).to_be_visible()
            assert visit.step == 3
            visit.rerun(lambda visit=visit: visit.upload("path.txt", b"x-y, y-z"))
            visit.press("Share")
            expect(visit.page.get_by_role("dialog").locator("code")).to_contain_text(url.rstrip("/"))
            with visit.page.expect_download() as saved:
                visit.page.get_by_role("button", name="Save your work").click()
            assert '"id": "z"' in saved.value.path().read_text()
