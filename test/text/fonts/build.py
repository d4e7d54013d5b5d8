"""Builds the fonts of the tests: python3 build.py, with fontTools and brotli.

An em has 1000 units, 800 of them above the baseline. Every glyph is a bar as high as the em, so a test can tell from
a width or a few pixels which glyph of which font was drawn.
"""
import struct
import zlib
from pathlib import Path

from fontTools.designspaceLib import DesignSpaceDocument
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTCollection, woff2
from fontTools.ttLib.tables.DefaultTable import DefaultTable
from fontTools.varLib import build as build_variable

HERE = Path(__file__).parent
WIDTHS = {'.notdef': 500, 'space': 250, 'A': 1000, 'B': 500, 'a': 400, 'f': 300, 'i': 200, 'one': 300, 'Adieresis': 1000,
          'f_i': 450, 'a.sc': 600, 'one.tf': 700, 'B.alt': 800, 'i.TRK': 900}
CHARACTERS = dict(zip(map(ord, ' ABafi1Ä'), list(WIDTHS)[1:]))
FEATURES = '''
languagesystem DFLT dflt; languagesystem latn dflt; languagesystem latn TRK;
feature locl { script latn; language TRK; sub i by i.TRK; } locl;
feature smcp { sub a by a.sc; } smcp;
feature liga { sub f i by f_i; } liga;
feature tnum { sub one by one.tf; } tnum;
feature ss01 { sub B by B.alt; } ss01;
feature calt { sub one space B' by B.alt; } calt;
feature kern { pos A B -100; pos space A -50; pos A space -150; } kern;
'''


def draw(pen, name, width):
    if name != 'space':
        pen.moveTo((0, -200))
        for point in [(0, 800), (width, 800), (width, -200)]:
            pen.lineTo(point)
        pen.closePath()
    return pen


def true_type_glyph(name, width):
    pen = TTGlyphPen(WIDTHS)
    if name == 'Adieresis':
        pen.addComponent('A', (1, 0, 0, 1, 0, 0))
        return pen.glyph()
    return draw(pen, name, width).glyph()


def bars(family='Bars', stretch=1, weight=400, is_true_type=True):
    widths = {name: round(width * stretch) for name, width in WIDTHS.items()}
    font = FontBuilder(1000, isTTF=is_true_type)
    font.updateHead(created=0, modified=0)
    font.font.recalcTimestamp = False
    font.setupGlyphOrder(list(widths))
    font.setupCharacterMap(CHARACTERS)
    if is_true_type:
        font.setupGlyf({name: true_type_glyph(name, width) for name, width in widths.items()})
    else:
        outlines = {name: draw(T2CharStringPen(width, None), name, width).getCharString() for name, width in widths.items()}
        font.setupCFF(family, {}, outlines, {})
    font.setupHorizontalMetrics({name: (width, 0) for name, width in widths.items()})
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({'familyName': family, 'styleName': 'Regular', 'psName': family})
    font.setupOS2(usWeightClass=weight, sxHeight=500, sCapHeight=700)
    font.setupPost()
    font.addOpenTypeFeatures(FEATURES)
    return font


def variable(is_true_type):
    space = DesignSpaceDocument()
    space.addAxisDescriptor(name='Weight', tag='wght', minimum=400, default=400, maximum=900)
    for weight, stretch in [(400, 1), (900, 2)]:
        space.addSourceDescriptor(font=bars(stretch=stretch, is_true_type=is_true_type).font, location={'Weight': weight})
    return build_variable(space)[0]


def green_png(size):
    def chunk(kind, data):
        return struct.pack('>I', len(data)) + kind + data + struct.pack('>I', zlib.crc32(kind + data))
    rows = zlib.compress((b'\0' + b'\0\x80\0' * size) * size)
    header = struct.pack('>IIBBBBB', size, size, 8, 2, 0, 0, 0)
    return b'\x89PNG\r\n\x1a\n' + chunk(b'IHDR', header) + chunk(b'IDAT', rows) + chunk(b'IEND', b'')


def with_tables(font, **tables):
    for tag, data in tables.items():
        font[tag] = DefaultTable(tag)
        font[tag].data = data
    return font


def cbdt():
    """A is a green square. There are no outlines."""
    font, png = bars().font, green_png(20)
    font.getTableData('glyf')
    font.recalcBBoxes = False
    del font['glyf'], font['loca']
    picture = struct.pack('>BBbbBI', 20, 20, 0, 16, 20, len(png)) + png
    strike = struct.pack('>IIII24xHHBBBb', 56, 24, 1, 0, 2, 2, 20, 20, 32, 1)
    index = struct.pack('>HHI', 2, 2, 8) + struct.pack('>HHIII', 1, 17, 4, 0, len(picture))
    return with_tables(font, CBDT=struct.pack('>HH', 3, 0) + picture, CBLC=struct.pack('>HHI', 3, 0, 1) + strike + index)


def sbix():
    """A is a green square."""
    picture = struct.pack('>hh4s', 0, -4, b'png ') + green_png(20)
    start = 4 + 4 * (len(WIDTHS) + 1)
    offsets = [start + (len(picture) if glyph > 2 else 0) for glyph in range(len(WIDTHS) + 1)]
    strike = struct.pack(f'>HH{len(offsets)}I', 20, 72, *offsets) + picture
    return with_tables(bars().font, sbix=struct.pack('>HHII', 1, 1, 1, 12) + strike)


def colr(version):
    """A is green, with its left half in the colour of the text. In version 1 so is Ä, which has no outline."""
    font = bars()
    layers = [('A', 0), ('B', 0xFFFF)]
    if version == 1:
        layers = {'Format': 1, 'Layers': [
            {'Format': 10, 'Glyph': glyph, 'Paint': {'Format': 2, 'PaletteIndex': index, 'Alpha': 1}} for glyph, index in layers]}
        font.font['glyf']['Adieresis'] = TTGlyphPen(None).glyph()
    font.setupCOLR({'A': layers, **({'Adieresis': layers} if version == 1 else {})}, version=version)
    font.setupCPAL([[(0, 128 / 255, 0, 1)]])
    return font.font


def endless():
    """A blends a negative number of values, on which fontkit would loop for ever."""
    font = variable(False)
    font.recalcBBoxes = False
    font['CFF2'].cff[0].CharStrings['A'].setBytecode(bytes([139, 139, 138, 16]))
    return font


def save(font, name, flavor=None):
    font.flavor = flavor
    if flavor == 'woff2':
        font.flavorData = woff2.WOFF2FlavorData(transformedTables=['glyf', 'loca', 'hmtx'])
    font.save(HERE / name)


save(bars().font, 'bars.ttf')
save(bars().font, 'bars.woff', 'woff')
save(bars().font, 'bars.woff2', 'woff2')
save(bars(is_true_type=False).font, 'bars.otf')
save(bars(is_true_type=False).font, 'bars-cff.woff2', 'woff2')
save(bars('BarsBold', 2, 700).font, 'bars-bold.ttf')
save(variable(True), 'variable.ttf')
save(variable(True), 'variable.woff2', 'woff2')
save(variable(False), 'variable-cff2.otf')
save(endless(), 'endless.otf')
save(colr(0), 'colr.ttf')
save(colr(1), 'colr-1.ttf')
save(cbdt(), 'cbdt.ttf')
save(sbix(), 'sbix.ttf')
collection = TTCollection()
collection.fonts = [bars().font, bars('Wide', 2).font]
collection.save(HERE / 'bars.ttc')
