"""Opens a page in headless Chromium and reports on what it laid out."""

import contextlib
import html
import json
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

from tests.support import ROOT

_PROBE = """<iframe style="width: {width}px; border: 0" src="{source}"></iframe><pre></pre><script>
onload = () => {{
  const page = frames[0].document;
  const count = selector => page.querySelectorAll(selector).length;
  document.querySelector("pre").textContent = JSON.stringify({{
    text: page.body.innerText,
    drawn: [...page.querySelectorAll("svg text")].map(each => each.textContent),
    diagrams: count("svg"),
    foreign: count("script, img, iframe, link, object, b, i, [onerror], [onload], [src]"),
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
  }});
}};
</script>"""

# This list replaces Playwright's own, so it repeats those of its features that bear on a test.
_FEATURES_OFF = [
    *("AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "HttpsUpgrades"),
    *("DialMediaRouteProvider", "GlobalMediaControls", "LensOverlay", "MediaRouter", "Translate"),
    *("OptimizationHints", "PaintHolding", "ThirdPartyStoragePartitioning"),
    *("AimEnabled", "AvoidCorsURLLoaderRestartOnRedirect", "HttpsFirstBalancedModeAutoEnable"),
    *("NetworkTimeServiceQuerying", "PreconnectToSearch"),
    # Each new context would start processes for an address bar that nobody sees, and a spare one.
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI"),
    *("PreloadTopChromeWebUI", "WebUIReloadButton", "SpareRendererForSitePerProcess"),
]
FLAGS = [
    "--disable-gpu",
    f"--disable-features={','.join(_FEATURES_OFF)}",
    "--js-flags=--liftoff-only",  # a page closes before optimizing Pyodide's code has paid off
]


def inspect(path, width=375):
    """The page's visible text, its diagrams, any injected elements and any sideways overflow."""
    chromium = shutil.which("chromium") or shutil.which("google-chrome")
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    probe = path.with_name("probe.html")
    probe.write_text(_PROBE.format(width=width, source=path.as_uri()), encoding="utf-8")
    flags = ["--headless", *FLAGS, "--disable-quic", "--no-first-run", "--disable-sync"]
    flags += ["--disable-background-networking", "--disable-component-update"]
    flags += ["--allow-file-access-from-files", f"--user-data-dir={path.with_name('profile')}"]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    done = subprocess.run(
        [chromium, *flags, "--dump-dom", probe.as_uri()], capture_output=True, check=True
    )
    return json.loads(html.unescape(re.search(r"<pre>(.*?)</pre>", done.stdout.decode(), re.S)[1]))


def need(program):
    found = shutil.which(program)
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")
    return found


def install_libraries():
    """The tests load axe and the editor's libraries from node_modules, which a new clone lacks."""
    if (ROOT / "node_modules").exists():
        return
    npm = need("npm")
    # Installed aside and then renamed, since parallel workers may all get here at once.
    with tempfile.TemporaryDirectory(prefix=".npm-", dir=ROOT) as aside:
        shutil.copy(ROOT / "package.json", aside)
        subprocess.run([npm, "install", "--silent"], cwd=aside, check=True)
        with contextlib.suppress(OSError):
            Path(aside, "node_modules").rename(ROOT / "node_modules")
