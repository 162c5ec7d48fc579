<script setup>
import { withBase } from 'vitepress';

const JOBS = [
  ['Vectors, matrices, paths', 'korma-geom'],
  ['Find what is near or hit', 'korma-bvh'],
  ['Combine or offset paths', 'korma-shape'],
  ['Fit any window', 'resolution'],
  ['Colours, images, atlases', 'bitmap'],
  ['Scenes, input, tweens', 'view-tree'],
  ['Text at any size', 'text-bitmapfont'],
  ['Grids, pan and zoom', 'layouts'],
  ['Widgets, menus, dialogs', 'ui'],
  ['Blur, shadows, masks', 'effects'],
  ['SVG files, in and out', 'svg'],
  ['Cards, hexes, dragging', 'containers-boardgame'],
  ['Run in a page', 'stage-dom'],
  ['Draw with WebGL and regl', 'batch-regl'],
  ['Draw with plain WebGL', 'backend-webgl'],
  ['Draw with Canvas 2D', 'backend-canvas'],
  ['Write a renderer', 'render-commands'],
];
</script>

<template>
  <main class="front wide-page">
    <header>
      <h1><span>Inlay</span> is a 2D engine in pieces</h1>
      <p>
        TypeScript packages for games and graphics.
        <span class="more"
          >Use one on its own, drop two into PixiJS or three.js, or build a whole game like this one.</span
        >
      </p>
    </header>
    <div class="game">
      <Example name="2048" main bare />
    </div>
    <nav class="actions" aria-label="Where to start">
      <a class="first" :href="withBase('/guide/getting-started.html')">Get started</a>
      <a :href="withBase('/guide/tutorial-2048.html')">Build this game</a>
      <a :href="withBase('/gallery/')">Gallery</a>
    </nav>
    <section class="jobs">
      <h2>Pick the job, then <code>npm install @inlay2d/…</code></h2>
      <ul>
        <li v-for="[job, name] in JOBS" :key="name">
          <a :href="withBase(`/guide/${name}.html`)"
            >{{ job }} <code>{{ name }}</code></a
          >
        </li>
      </ul>
    </section>
  </main>
</template>

<style>
.front {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  max-width: 1240px;
  padding-top: 8px;
  padding-bottom: 40px;
}
.front h1 {
  font-size: clamp(22px, 3.5vw, 46px);
  font-weight: 750;
  line-height: 1.15;
  letter-spacing: -0.025em;
}
.front h1 span,
.front .jobs li code {
  color: var(--vp-c-brand-1);
}
.front header p {
  margin-top: 6px;
  color: var(--vp-c-text-2);
  font-size: 14px;
  line-height: 1.5;
}
.front .more {
  display: none;
}
.front .game {
  width: min(100%, max(260px, (100svh - 160px) * 0.75), 480px);
  margin-inline: auto;
}
.front .example .frame {
  max-height: none;
  aspect-ratio: 0.75;
  border-radius: 14px;
}
.front .example .frame,
.front .example .frame:has(canvas:focus-visible) {
  box-shadow:
    0 0 0 1px var(--vp-c-divider),
    0 16px 48px -16px rgb(120 60 10 / 35%);
}
.front .actions {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}
.front .actions a {
  padding: 8px clamp(11px, 1.4vw, 18px);
  border-radius: 20px;
  background: var(--vp-c-default-soft);
  font-size: 14px;
  font-weight: 600;
}
.front .actions .first {
  background: var(--vp-c-brand-3);
  color: #fff;
}
.front .actions a:hover {
  box-shadow: 0 0 0 1px var(--vp-c-brand-1);
}
.front .jobs h2 {
  margin: 8px 0 10px;
  color: var(--vp-c-text-2);
  font-size: 14px;
}
.front .jobs ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(158px, 30%), 1fr));
  gap: 8px;
}
.front .jobs a {
  display: grid;
  align-content: space-between;
  height: 100%;
  padding: 10px;
  border: 1px solid transparent;
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
  font-size: 14px;
  font-weight: 550;
  line-height: 21px;
}
.front .jobs a:hover {
  border-color: var(--vp-c-brand-1);
}
.front .jobs li code {
  font-size: 12px;
  font-weight: 400;
}
@media (min-width: 860px) {
  .front {
    grid-template: 'header game' 1fr 'actions game' auto 'jobs game' 1.6fr / minmax(0, 1fr) auto;
    gap: 20px 48px;
    padding-top: 20px;
  }
  .front header {
    grid-area: header;
    align-self: end;
  }
  .front header p {
    margin-top: 14px;
    font-size: 18px;
  }
  .front .more {
    display: inline;
  }
  .front .actions {
    grid-area: actions;
  }
  .front .jobs {
    grid-area: jobs;
  }
  .front .game {
    grid-area: game;
    align-self: start;
    width: clamp(280px, min((100svh - 110px) * 0.75, 38vw), 500px);
  }
}
</style>
