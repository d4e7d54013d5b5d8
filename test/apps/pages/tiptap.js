// An editor that scrolls, has the focus, and has been typed into.
import { Editor } from '@tiptap/core';
import { TaskItem, TaskList } from '@tiptap/extension-list';
import { TableKit } from '@tiptap/extension-table';
import StarterKit from '@tiptap/starter-kit';

document.querySelector('#app').innerHTML = `<div id="part"></div><style>
  #part { height: 500px; max-width: 700px; overflow: auto; font: 16px/1.5 Georgia, serif }
  table { width: 100%; border-collapse: collapse } td, th { border: 1px solid #bbb; padding: 0 8px } :is(td, th, li) p { margin: 4px 0 }
  blockquote { margin: 0; padding-left: 1em; border-left: 3px solid #ccc }
  [data-type='taskList'] li { display: flex; gap: 8px; align-items: center }
</style>`;
const task = (text, isDone) => `<li data-type="taskItem" data-checked="${isDone}">${text}</li>`;
const notes = Array.from({ length: 30 }, (_, index) => `<p>Note${index} is <em>short</em> and <b>clear</b>.</p>`);

new Editor({
  element: document.querySelector('#part'),
  extensions: [StarterKit, TableKit, TaskList, TaskItem],
  content: `<h1>Minutes</h1><ul data-type="taskList">${task('Order clay', true)}${task('Mend the kiln', false)}</ul>
    <table><tr><th>Who<th>When<tr><td>Ines<td>Friday</table><blockquote>Fire slowly.</blockquote>${notes.join('')}`,
})
  .chain()
  .focus('end')
  .insertContent('<p>Typed last</p>')
  .run();

window.expected = ['Minutes', 'Order clay', 'Friday', 'Note29', 'Typed last'];
