// Each rule is named by its clause of ISO 19005-2 or -3 (PDF/A) or of ISO 14289-1 (PDF/UA).
import { describe, expect, test } from 'vitest';
import { viewOf } from '../../src/common/bytes.ts';
import { readTables } from '../../src/text/files/sfnt.ts';
import { pdfOf } from '../support/layout.ts';
import { runOnPdf } from '../support/pdf.ts';
import { checkSyntax, elementsOf, kidsOf, objectsOf, openPdf } from './readers.ts';

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVQI12P4z8AAAAMBAQAY3Y2wAAAAAElFTkSuQmCC';
const HTML = `<!doctype html><html lang=en><title>Report & more</title>
  <style>@page { size: A6; @bottom-center { content: counter(page) } } thead { background: linear-gradient(red, #0000) }</style>
  <h1>Report</h1><p>Text 😀 你 हिन्दी <a href="https://example.com">out</a> <a href=#end>in</a><span style="float: footnote">note</span>
  <img src="${PIXEL}" alt="A dot" width=20><div style="opacity: .5; mix-blend-mode: multiply; border: solid">layer</div>
  <ul><li>one<ul><li>two</ul></ul><dl><dt>a<dd>b<dd>c</dl>
  <table><thead><tr><th>a<th>b<tbody>${'<tr><td>1<td>'.repeat(30)}<tr><td>short</table>
  <h2 id=end>Form</h2><label>Name <input></label> <input type=checkbox aria-label=Agree> <input type=radio name=r title=Pick>`;
const OPTIONS = {
  standard: ['PDF/A-3b', 'PDF/UA-1'],
  forms: true,
  systemFonts: false,
  footer: '<a href="https://example.com/terms">Terms</a>',
  attachments: [{ name: 'données.csv', data: 'a,b', type: 'text/csv', relationship: 'Data', description: 'Rows' }],
};

const pdf = await pdfOf(HTML, OPTIONS);
const file = objectsOf(pdf);
const xmp = file.catalog.Metadata.data.toString();

/** Those that there must be some of, for the rule to have been tested. */
function some(values) {
  expect(values.length).toBeGreaterThan(0);
  return values;
}

const having = (key, value) => some(file.all.filter((object) => object[key] === value));
const tagged = (...roles) =>
  some([...elementsOf(file.catalog.StructTreeRoot)].filter(({ S }) => roles.includes(S.slice(1))));
const rolesIn = (element) =>
  kidsOf(element)
    .map(({ S }) => S?.slice(1) ?? 'content')
    .join(' ');
const annotations = () => some(file.pages.flatMap(({ Annots }) => Annots ?? []));
/** The operators of a stream, without its strings. */
const operatorsOf = ({ data }) => data.toString('latin1').replace(/\((\\[\s\S]|[^\\)])*\)/g, '');

describe('PDF/A', () => {
  test('6.1.2, 6.1.3: a binary header, an identifier, and nothing after the end', () => {
    checkSyntax(pdf);
    expect(Buffer.from(pdf).toString('latin1')).toMatch(/^%PDF-1\.7\n%[\x80-\xff]{4}[\s\S]*%%EOF\n$/);
    expect(file.trailer.ID).toHaveLength(2);
  });

  test('6.2.2: each stream lists the resources that it names', () => {
    const streams = [
      ...file.pages.map(({ Contents, Resources }) => ({ ...Contents, Resources })),
      ...having('Subtype', '/Form'),
    ];
    for (const stream of streams) {
      const listed = Object.values(stream.Resources).flatMap(Object.keys);
      expect(listed).toEqual(
        expect.arrayContaining(operatorsOf(stream).match(/(?<=\/)[A-Z]\d+(?= [\d. ]*(Tf|Do|gs|scn))/g) ?? []),
      );
    }
  });

  test('6.2.3: an output intent with a whole RGB monitor profile', () => {
    const [{ S, DestOutputProfile }] = file.catalog.OutputIntents;
    const { data, N } = DestOutputProfile;
    expect([S, N, data.readUInt32BE(0), data[8], data.toString('latin1', 12, 24)]).toEqual([
      '/GTS_PDFA1',
      3,
      data.length,
      2,
      'mntrRGB XYZ ',
    ]);
  });

  test('6.2.8: no picture is interpolated', () => {
    for (const image of having('Subtype', '/Image')) expect(image.Interpolate).toBeUndefined();
  });

  test('6.2.11.3 to 6.2.11.5: fonts are embedded, with the widths of their programs', () => {
    for (const { FontDescriptor, W, CIDToGIDMap } of having('Subtype', '/CIDFontType2')) {
      expect(CIDToGIDMap).toBe('/Identity');
      const tables = readTables(FontDescriptor.FontFile2.data, 0);
      const scale = 1000 / viewOf(tables.get('head')).getUint16(18);
      for (const [glyph, width] of W[1].entries())
        expect(Math.abs(viewOf(tables.get('hmtx')).getUint16(4 * glyph) * scale - width)).toBeLessThanOrEqual(1);
    }
    for (const { CharProcs, Widths } of having('Subtype', '/Type3'))
      expect(Widths.map((_, index) => Number.parseFloat(CharProcs[`g${index}`].data))).toEqual(Widths);
  });

  test('6.2.11.8: a missing character does not show .notdef', () => {
    const trace = runOnPdf(pdf, 'mutool', 'trace', '{}').toString();
    expect(trace).toMatch(/unicode="(你|&#x4f60;)"/i);
    expect(trace).not.toMatch(/glyph="(0|\.notdef)"/);
  });

  test('6.3.2, 6.3.3, 6.4.1: annotations print, and widgets have their look and no actions', () => {
    for (const { F } of annotations()) expect(F).toBe(4);
    for (const { AP, A, AA, FT, Parent } of having('Subtype', '/Widget')) {
      expect([Object.keys(AP), A, AA]).toEqual([['N'], undefined, undefined]);
      expect('data' in AP.N).toBe((FT ?? Parent.FT) !== '/Btn');
    }
    expect(file.catalog.AcroForm.NeedAppearances).toBeUndefined();
  });

  test('6.6.2.3, 6.6.4: the XMP names the standard, and describes the schema that PDF/A lacks', async () => {
    const { metadata } = await (await openPdf(pdf)).getMetadata();
    expect(['pdfaid:part', 'pdfaid:conformance', 'pdfuaid:part'].map((name) => metadata.get(name))).toEqual([
      '3',
      'B',
      '1',
    ]);
    expect(xmp).toMatch(/<pdfaSchema:prefix>pdfuaid<.*<pdfaProperty:name>part</);
    expect(objectsOf(await pdfOf('a', { standard: 'PDF/A-2b' })).catalog.Metadata.data.toString()).toContain(
      '<pdfaid:part>2<',
    );
  });

  test('6.8: an attachment has a type, a relationship and both names, and belongs to the document', async () => {
    const [specification] = file.catalog.AF;
    expect(specification).toMatchObject({ F: 'donn_es.csv', UF: 'données.csv', AFRelationship: '/Data', Desc: 'Rows' });
    expect(specification.EF.F).toMatchObject({
      Subtype: '/text/csv',
      Params: { Size: 3, ModDate: expect.stringMatching(/^D:/) },
    });
    expect(Object.values(await (await openPdf(pdf)).getAttachments())).toMatchObject([{ filename: 'données.csv' }]);
  });
});

describe('PDF/UA', () => {
  test('7.1, 7.2: the file is marked, shows its title and has a language', () => {
    expect(file.catalog).toMatchObject({
      MarkInfo: { Marked: true },
      ViewerPreferences: { DisplayDocTitle: true },
      Lang: 'en',
    });
    expect(xmp).toContain('>Report &amp; more<');
  });

  test('7.1: all that is painted is tagged or an artifact, and marks do not nest', () => {
    const check = (stream, resources, isMarked) => {
      let isOpen = isMarked;
      for (const [token, form] of operatorsOf(stream).matchAll(/B[DM]C|EMC|TJ|(?<= )(?:f\*?|S)$|\/(\w+) Do/gm)) {
        const object = resources.XObject?.[form];
        if (object?.Subtype === '/Form') check(object, object.Resources, isOpen);
        else expect(isOpen, token).toBe(!/B[DM]C/.test(token));
        if (/B[DM]C|EMC/.test(token)) isOpen = !isOpen;
      }
      expect(isOpen).toBe(isMarked);
    };
    for (const { Contents, Resources } of file.pages) check(Contents, Resources, false);
  });

  test('7.1: each mark leads to an element that leads back to it', () => {
    const { Nums } = file.catalog.StructTreeRoot.ParentTree;
    for (const holder of some(file.all.filter((object) => 'StructParents' in object))) {
      const parents = Nums[Nums.indexOf(holder.StructParents) + 1];
      expect(operatorsOf(holder.Contents ?? holder).match(/MCID/g)).toHaveLength(parents.length);
      for (const [identifier, parent] of parents.entries()) {
        const leadsBack = (kid) =>
          kid === identifier ? parent.Pg === holder : kid.MCID === identifier && (kid.Stm ?? kid.Pg) === holder;
        expect(kidsOf(parent).filter(leadsBack)).toHaveLength(1);
      }
    }
  });

  test('7.2, 7.5, 7.6: tables and lists hold only their own parts, and rows are full', () => {
    for (const table of tagged('Table')) expect(rolesIn(table)).toBe('THead TBody');
    for (const row of tagged('TR')) expect(rolesIn(row)).toMatch(/^T[HD] T[HD]$/);
    for (const header of tagged('TH')) expect(header.A.Scope).toBe('/Column');
    for (const list of tagged('L')) expect(rolesIn(list)).toMatch(/^LI( LI)*$/);
    for (const item of tagged('LI')) expect(rolesIn(item)).toMatch(/^Lbl( LBody)+$/);
  });

  test('7.3, 7.9: figures are described, and notes have an identifier', () => {
    expect(tagged('Figure').map(({ Alt }) => Alt)).toEqual(['A dot']);
    const [note] = tagged('Note');
    expect(file.catalog.StructTreeRoot.IDTree.Names[0]).toBe(note.ID);
  });

  test('7.8: running footers are pagination', () => {
    for (const { Contents } of file.pages)
      expect(operatorsOf(Contents)).toContain('/Artifact<</Type/Pagination/Subtype/Footer>>');
  });

  test('7.18: each annotation is described, in an element of its kind, on a page in structure order', () => {
    const { Nums } = file.catalog.StructTreeRoot.ParentTree;
    for (const annotation of annotations()) {
      const isLink = annotation.Subtype === '/Link';
      const parent = Nums[Nums.indexOf(annotation.StructParent) + 1];
      expect(parent.S).toBe(isLink ? '/Link' : '/Form');
      expect(kidsOf(parent).some(({ Obj }) => Obj === annotation)).toBe(true);
      expect(isLink ? annotation.Contents : (annotation.TU ?? annotation.Parent.TU)).toMatch(/\w/);
    }
    for (const form of tagged('Form')) expect(kidsOf(form)).toHaveLength(1);
    for (const { Annots, Tabs } of file.pages) expect(Tabs).toBe(Annots && '/S');
  });

  test('7.21.7: every glyph has its text', () => {
    for (const { ToUnicode, DescendantFonts } of having('Subtype', '/Type0')) {
      const entries = ToUnicode.data.toString().match(/^<\w{4}> <(?!0000|feff|fffe)\w+>$/gm);
      expect(entries).toHaveLength(DescendantFonts[0].W[1].length - 1);
    }
  });
});

describe('a document that cannot conform', () => {
  test('is refused with each cause and its line', async () => {
    const html = `<!doctype html>\n<h2>a</h2>\n<img src="${PIXEL}">\n<h4>b</h4>\n<input>`;
    const error = await pdfOf(html, { standard: ['PDF/A-2b', 'PDF/UA-1'], encryption: {}, forms: true }).catch(
      (error) => error,
    );
    expect(error).toMatchObject({ code: 'not-conforming', line: 2 });
    expect(error.message.split('\n').map((line) => line.split('. ')[0])).toEqual([
      'The document cannot be PDF/A-2b and PDF/UA-1:',
      '- PDF/A allows no passwords',
      '- The document has no title',
      '- The document has no language',
      '- Line 2: A heading of level 2 comes first',
      '- Line 3: <img> has no description',
      '- Line 4: A heading of level 4 follows one of level 2',
      '- Line 5: <input> has no name',
    ]);
  });

  test.each([
    [{ standard: 'PDF/UA-1', tagged: false }, 'needs tags'],
    [{ standard: 'PDF/UA-1', pageRanges: '2' }, 'level 2 comes first'],
    [{ standard: ['PDF/A-2b', 'PDF/A-3b'] }, 'Choose one'],
    [{ standard: 'PDF/A-2b', attachments: [{ name: 'a', data: '' }] }, "Use 'PDF/A-3b'"],
    [
      {
        attachments: [
          { name: 'a', data: '' },
          { name: 'a', data: '' },
        ],
      },
      'attachments[1] needs a name of its own',
    ],
    [{ attachments: [{ name: 'a', data: '', type: 'csv' }] }, "such as 'text/csv'"],
    [{ attachments: [{ name: 'a.xml', data: '', facturX: 'BASIC' }] }, "must be named 'factur-x.xml'"],
    [{ attachments: [{ name: 'factur-x.xml', data: '', facturX: 'BASIC' }] }, "needs standard: 'PDF/A-3b'"],
  ])('%j', async (options, message) => {
    const html = '<html lang=en><title>t</title><h1>a</h1><h2 style="break-before: page">b</h2>';
    await expect(pdfOf(html, options)).rejects.toThrow(message);
  });
});
