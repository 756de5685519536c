"""The report as one HTML file that needs no network and no scripts."""

import re
from base64 import b64encode
from pathlib import Path

from markupsafe import Markup

from clausewise.models import formula as f
from clausewise.models.results import Result, worst_first
from clausewise.models.version import __version__
from clausewise.reports import digest, layout
from clausewise.reports.drawing import Drawing
from clausewise.reports.mathml import Typesetter
from clausewise.reports.options import Options
from clausewise.reports.wording import Wording

_FONT = Path(__file__).with_name("fonts") / "math.woff2"


def to_html(result: Result, options: Options) -> str:
    say, environment = Wording(options.language), options.environment(autoescape=True)
    environment.filters["css_string"] = _css_string
    environment.filters["unbroken"] = lambda text: re.sub(r"(?<=[\d≤≥<>]) ", "\u00a0", text)
    environment.tests["unconfirmed"] = digest.is_unconfirmed
    environment.globals.update(
        say=say,
        digest=digest,
        brief=options.brief,
        layout=layout,
        is_bare=lambda node: not f.children(node),
        is_literal=lambda node: isinstance(node, f.Number | f.Constant),
        drawing=lambda view: Drawing(view, say),
        typesetter=lambda item, digits=5: Typesetter(say, item._detail.rule_sets[0].symbols, digits),
    )
    numbered = list(enumerate(result.items, 1))
    ranked = sorted(numbered, key=lambda pair: worst_first(pair[1]))
    rated = (pair for pair in numbered if pair[1].utilisation is not None)
    return environment.get_template("report.html").render(
        result=result,
        run=result._detail,
        items=numbered if result._detail.is_comparison else ranked,
        highest=max(rated, key=lambda pair: pair[1].utilisation or 0, default=None),
        rule_sets=list({about.code: about for item in result.items for about in item._detail.rule_sets}.values()),
        date=digest.report_date(result),
        version=__version__,
        font=b64encode(_FONT.read_bytes()).decode(),
    )


def _css_string(text: str) -> Markup:
    return Markup('"' + "".join(c if c.isalnum() or c == " " else f"\\{ord(c):06x} " for c in text) + '"')
