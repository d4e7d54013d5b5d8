"""Makes fonts/CurrencySigns-*.ttf: python3 build/currency-signs.py, with fontTools, brotli and Debian's fonts-noto-core.

They hold the signs that the other bundled fonts lack. Each is copied from a font under the Open Font License that
reserves no name.
"""
import io
import subprocess
import tarfile
import tempfile
from functools import cache
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

FONTS = Path(__file__).parent.parent / 'fonts'
NOTO = Path('/usr/share/fonts/truetype/noto')
EM = 1000
# Those of Liberation Serif, the lowest of the text fonts, so that a sign never makes its line taller.
ASCENT, DESCENT = 891, -216
SCRIPT_SIGNS = {'Armenian': '֏', 'NKo': '\u07fe\u07ff', 'Bengali': '৲৳৻', 'Gujarati': '૱', 'Tamil': '௹', 'Khmer': '៛'}
# Japanese and Chinese prices have these, each in the middle of an em.
WIDE_SIGNS = dict(zip('﹩＄￠￡￥￦', '$$¢£¥₩'))
# The riyal is drawn lower than a digit.
RIYAL_SCALE = 1.15


@cache
def npm_package(name):
    with tempfile.TemporaryDirectory() as folder:
        file = subprocess.check_output(['npm', 'pack', '--silent', name], cwd=folder, text=True).strip()
        return tarfile.open(fileobj=io.BytesIO(Path(folder, file).read_bytes()))


def npm_font(package, path):
    return TTFont(io.BytesIO(npm_package(package).extractfile(f'package/{path}').read()))


def noto(script, style):
    path = NOTO / f'NotoSans{script}-{style}.ttf'
    return TTFont(path if path.exists() else NOTO / f'NotoSans{script}-Regular.ttf')


def copy(font, character, scale=1, width=None):
    """The outline and the advance. Given a width, the outline stands in its middle."""
    glyphs = font.getGlyphSet()
    glyph = glyphs[font.getBestCmap()[ord(character)]]
    scale *= EM / font['head'].unitsPerEm
    advance = round(glyph.width * scale)
    outline, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
    glyph.draw(outline)
    outline.replay(TransformPen(pen, (scale, 0, 0, scale, ((width or advance) - advance) // 2, 0)))
    return pen.glyph(), width or advance


def collect(style, weight):
    latin = noto('', style)
    recent = npm_font('@fontsource/noto-sans@5.3.1', f'files/noto-sans-latin-ext-{weight}-normal.woff2')
    riyal = npm_font('@emran-alhaddad/saudi-riyal-font@1.1.0', f'fonts/{style.lower()}/saudi_riyal.ttf')
    return {
        **{sign: copy(noto(script, style), sign) for script, signs in SCRIPT_SIGNS.items() for sign in signs},
        **{sign: copy(latin, sign) for sign in '₶₷₻₼₾'},
        **{sign: copy(latin, narrow, width=EM) for sign, narrow in WIDE_SIGNS.items()},
        '\u20c0': copy(recent, '\u20c0'),
        '\u20c1': copy(riyal, '\u20c1', RIYAL_SCALE),
    }


def write(style, weight):
    signs = collect(style, weight)
    names = {ord(sign): f'uni{ord(sign):04X}' for sign in sorted(signs)}
    glyphs = {'.notdef': (TTGlyphPen(None).glyph(), EM // 2), **{name: signs[chr(code)] for code, name in names.items()}}
    builder = FontBuilder(EM)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap(names)
    builder.setupGlyf({name: glyph for name, (glyph, _) in glyphs.items()})
    builder.setupHorizontalMetrics({name: (width, getattr(glyph, 'xMin', 0)) for name, (glyph, width) in glyphs.items()})
    builder.setupHorizontalHeader(ascent=ASCENT, descent=DESCENT)
    builder.setupNameTable({
        'copyright': 'Copyright Google LLC, the Noto Project Authors and Emran Alhaddad',
        'familyName': 'Currency Signs',
        'styleName': style,
        'fullName': f'Currency Signs {style}',
        'psName': f'CurrencySigns-{style}',
        'licenseDescription': 'SIL Open Font License, Version 1.1',
    }, mac=False)
    is_bold = style == 'Bold'
    builder.setupOS2(usWeightClass=weight, fsSelection=0x20 if is_bold else 0x40, fsType=0, sxHeight=536, sCapHeight=714,
                     sTypoAscender=ASCENT, sTypoDescender=DESCENT, usWinAscent=ASCENT, usWinDescent=-DESCENT)
    builder.setupPost(keepGlyphNames=False, underlinePosition=-100, underlineThickness=50)
    # A fixed date, so that each run gives the same bytes.
    builder.updateHead(macStyle=int(is_bold), created=0xE0000000, modified=0xE0000000)
    builder.font.recalcTimestamp = False
    builder.save(FONTS / f'CurrencySigns-{style}.ttf')


write('Regular', 400)
write('Bold', 700)
