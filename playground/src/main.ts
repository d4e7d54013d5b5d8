import { Converter } from './convert/converter.ts';
import { convertLive } from './convert/live-conversion.ts';
import { Inspector } from './preview/inspector.ts';
import { Preview } from './preview/preview.ts';
import { setUpBringFiles } from './ui/bring-files.ts';
import { setUpCodeDialog } from './ui/code-dialog.ts';
import { setUpDocumentsDialog } from './ui/documents-dialog.ts';
import { byId } from './ui/dom.ts';
import { setUpExamplesDialog } from './ui/examples-dialog.ts';
import { setUpFilesPanel } from './ui/files-panel.ts';
import { setUpFrame } from './ui/frame.ts';
import { notifyFailure } from './ui/notice.ts';
import { setUpPreviewBar } from './ui/preview-bar.ts';
import { showProblems } from './ui/problems-panel.ts';
import { setUpSettingsPanel } from './ui/settings-panel.ts';
import { setUpShareDialog } from './ui/share-dialog.ts';
import { SourcePanel } from './ui/source-panel.ts';
import { showOutcome, showProgress, showSaveState, showStale } from './ui/status-line.ts';
import { setUpTakeAway } from './ui/take-away.ts';
import { openDesk } from './work/address.ts';
import { autosave } from './work/autosave.ts';

setUpFrame();
const desk = await openDesk(notifyFailure);
const converter = new Converter();
const preview = new Preview(byId('preview'));
const source = new SourcePanel(desk);
const inspector = new Inspector(preview, {
  boxesOf: (page) => converter.boxesOf(page),
  goToLine: (line) => source.goToLine(line),
});

const latest = convertLive(desk, converter, {
  onStale() {
    preview.scroller.ariaBusy = 'true';
    showStale();
  },
  onProgress: showProgress,
  async onOutcome(outcome, isOther) {
    const { work } = desk;
    showOutcome(outcome);
    showProblems(outcome, source);
    if ('pdf' in outcome) {
      await preview.show(outcome, isOther).catch((error) => notifyFailure('The preview cannot be drawn.', error));
    }
    if (work === desk.work) preview.scroller.ariaBusy = 'false';
  },
});

autosave(desk, showSaveState);
setUpFilesPanel(desk, (path) => source.insertPicture(path));
setUpSettingsPanel(desk);
setUpBringFiles(desk);
setUpPreviewBar(preview, inspector);
setUpExamplesDialog(desk);
setUpDocumentsDialog(desk);
setUpShareDialog(desk);
setUpCodeDialog(desk);
setUpTakeAway(desk, latest);
byId('allow').onclick = () => desk.change({ mayFetch: true });
