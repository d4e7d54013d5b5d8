/** What is needed of a pdfkit document, so that callers need no particular version of its types. */
export interface PdfKitDocument {
  x: number;
  y: number;
  readonly page: {
    readonly width: number;
    readonly height: number;
    readonly margins: { readonly top: number; readonly right: number; readonly bottom: number; readonly left: number };
  };
  addPage(): unknown;
}
