// A component with its own state, a finished transition and a teleported dialog.
import { createApp } from 'vue/dist/vue.esm-bundler.js';

const style = document.createElement('style');
style.textContent = `
  .veil { position: fixed; inset: 0; display: grid; place-items: center; background: #0008; font: 15px Arial }
  #part { width: 520px; max-height: 80vh; display: flex; flex-direction: column; background: white; border-radius: 12px }
  #part > * { margin: 0; padding: 12px 20px }
  ul { overflow: auto; border-block: 1px solid #ccd }
  li { display: flex; gap: 8px; padding: 6px 0 }
  .done { color: #888; text-decoration: line-through }
  .v-enter-active { transition: all 0.2s }
  .v-enter-from { opacity: 0; translate: 40px }`;
document.head.append(style);

createApp({
  data: () => ({ owner: 'Marta', tasks: Array.from({ length: 45 }, (_, id) => ({ id, isDone: id % 4 === 1 })) }),
  template: `<Teleport to="body"><div class="veil"><section id="part">
    <h2>Packing list</h2>
    <TransitionGroup tag="ul" appear>
      <li v-for="task in tasks" :key="task.id" :class="{ done: task.isDone }">
        <input type="checkbox" v-model="task.isDone"> Crate{{ task.id }}
      </li>
    </TransitionGroup>
    <p>Packed by <input v-model="owner"></p>
  </section></div></Teleport>`,
}).mount('#app');

window.expected = ['Packing list', 'Crate0', 'Crate44', 'Marta'];
