// What figures, tables, equations, sections and abstracts are called. # stands for the number.

export type Kind = 'figure' | 'table' | 'equation' | 'section';

const ORDER = ['figure', 'table', 'equation', 'section', 'abstract'];
const WORDS = new Map(
  Object.entries({
    en: 'Figure #|Table #|Equation #|Section #|Abstract',
    ar: 'شكل #|جدول #|معادلة #|قسم #|ملخص',
    cs: 'Obrázek #|Tabulka #|Rovnice #|Oddíl #|Abstrakt',
    da: 'Figur #|Tabel #|Ligning #|Afsnit #|Resumé',
    de: 'Abbildung #|Tabelle #|Gleichung #|Abschnitt #|Zusammenfassung',
    el: 'Σχήμα #|Πίνακας #|Εξίσωση #|Ενότητα #|Περίληψη',
    es: 'Figura #|Tabla #|Ecuación #|Sección #|Resumen',
    fa: 'شکل #|جدول #|معادله #|بخش #|چکیده',
    fi: 'Kuva #|Taulukko #|Yhtälö #|Luku #|Tiivistelmä',
    fr: 'Figure #|Tableau #|Équation #|Section #|Résumé',
    he: 'איור #|טבלה #|משוואה #|סעיף #|תקציר',
    hi: 'चित्र #|तालिका #|समीकरण #|खंड #|सारांश',
    hu: '#. ábra|#. táblázat|# egyenlet|#. szakasz|Kivonat',
    id: 'Gambar #|Tabel #|Persamaan #|Bagian #|Abstrak',
    it: 'Figura #|Tabella #|Equazione #|Sezione #|Sommario',
    ja: '図#|表#|式#|#節|概要',
    ko: '그림 #|표 #|식 #|#절|초록',
    'nb nn no': 'Figur #|Tabell #|Ligning #|Avsnitt #|Sammendrag',
    nl: 'Figuur #|Tabel #|Vergelijking #|Paragraaf #|Samenvatting',
    pl: 'Rysunek #|Tabela #|Równanie #|Sekcja #|Streszczenie',
    pt: 'Figura #|Tabela #|Equação #|Seção #|Resumo',
    ro: 'Figura #|Tabelul #|Ecuația #|Secțiunea #|Rezumat',
    ru: 'Рисунок #|Таблица #|Уравнение #|Раздел #|Аннотация',
    sv: 'Figur #|Tabell #|Ekvation #|Avsnitt #|Sammanfattning',
    th: 'รูปที่ #|ตารางที่ #|สมการที่ #|หัวข้อ #|บทคัดย่อ',
    tr: 'Şekil #|Tablo #|Denklem #|Bölüm #|Özet',
    uk: 'Рисунок #|Таблиця #|Рівняння #|Розділ #|Анотація',
    vi: 'Hình #|Bảng #|Phương trình #|Mục #|Tóm tắt',
    zh: '图 #|表 #|式#|第 # 节|摘要',
    'zh-tw zh-hk zh-hant': '圖 #|表 #|式#|第 # 節|摘要',
  }).flatMap(([languages, words]) => languages.split(' ').map((language) => [language, words])),
);

/** In English, for a language that is not listed. */
export function wordFor(kind: Kind | 'abstract', language: string | undefined, number = ''): string {
  const [primary, variant] = (language ?? '').toLowerCase().split(/[-_]/);
  const words = WORDS.get(`${primary}-${variant}`) ?? WORDS.get(primary) ?? WORDS.get('en') ?? '';
  const pattern = words.split('|')[ORDER.indexOf(kind)];
  return pattern.replaceAll(' ', '\u00a0').replace('#', () => number);
}
