import { expect, test } from 'vitest';
import { cascade, rgb, styleOf } from '../css/styles.ts';
import { boxes } from '../support/layout.ts';

test.each([
  [
    '<table id="a" width="50%" height="20px" cellspacing="0" align="center">',
    { width: { percent: 50 }, height: 20, borderSpacing: { x: 0 }, marginLeft: 'auto' },
  ],
  ['<table id="a" border>', { borderTopWidth: 1, borderTopStyle: 'outset' }],
  ['<table border="3" cellpadding="4"><td id="a">', { borderTopWidth: 1, borderTopStyle: 'inset', paddingLeft: 4 }],
  ['<table border="0"><td id="a" width="0" nowrap>', { borderTopWidth: 0, width: 'auto', textWrapMode: 'nowrap' }],
  ['<table rules="rows"><td id="a">', { borderTopWidth: 1, borderLeftWidth: 0, borderCollapse: 'collapse' }],
  ['<table><tr valign="TOP" align="right"><th id="a">', { verticalAlign: 'top', textAlign: '-webkit-right' }],
  ['<table><th id="a">', { verticalAlign: 'middle', textAlign: 'center', fontWeight: 700 }],
  [
    '<img id="a" width="40" height="20" align="left" hspace="3">',
    { width: 40, aspectRatio: { auto: true, ratio: 2 }, float: 'left', marginRight: 3 },
  ],
  ['<font id="a" size="+2" face="Arial, serif">', { fontSize: 24, fontFamily: [{ name: 'Arial' }, { name: 'serif' }] }],
  ['<ol type="A"><li id="a">', { listStyleType: 'upper-alpha' }],
  ['<hr id="a" size="5" noshade>', { height: 3, borderTopStyle: 'solid' }],
  ['<br id="a" clear="all">', { clear: 'both' }],
  ['<p id="a" hidden>', { display: 'none' }],
  ['<p id="a" dir="auto"><bdi>a</bdi> 1 שלום', { direction: 'rtl' }],
  ['<p id="a" align="left; display: none">', { display: 'block', textAlign: 'start' }],
  ['<style>@layer { * { text-align: end } }</style><p id="a" align="center">', { textAlign: 'end' }],
  [
    '<svg><g stroke-width="2" font-size="9"><path id="a" width="5"/></g></svg>',
    { strokeWidth: 2, fontSize: 9, width: 'auto' },
  ],
])('%s', async (html, expected) => expect(await styleOf(html)).toMatchObject(expected));

test.each([
  ['Navy', [0, 0, 128]],
  ['#f80', [255, 136, 0]],
  ['ff8800', [255, 136, 0]],
  ['f80', [15, 8, 0]],
  ['chucknorris', [192, 0, 0]],
  ['transparent', [0, 0, 0, 0]],
])('bgcolor="%s"', async (color, expected) => {
  expect(rgb((await styleOf(`<body id="a" bgcolor="${color}">`)).backgroundColor)).toEqual(expected);
});

test("in quirks mode a table inherits no font size, and takes the body's colour", async () => {
  const { byId } = await cascade('<html><body text="red"><div style="font-size: 9px; color: blue"><table id="a">');
  expect([byId.a.fontSize, rgb(byId.a.color)]).toEqual([16, [255, 0, 0]]);
});

test("in quirks mode default margins vanish at the edges of the body and of cells, and the author's stay", async () => {
  const found = await boxes(`<html><style>@page { margin: 0 } p { height: 10px }</style><div><p id="first"></div>
    <table cellspacing="0" cellpadding="0"><tr><td id="default"><p><p><tr><td id="own"><p style="margin: 5px">`);
  expect([found.first[1], found.default[3], found.own[3]]).toEqual([8, 36, 20]);
});
