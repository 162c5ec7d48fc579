<script setup>
import { withBase } from 'vitepress';
import { data } from '../examples/examples.data.mjs';

const sections = [...new Set(data.map(({ section }) => section))].map((title) => ({
  title,
  id: title.toLowerCase().replaceAll(' ', '-'),
  examples: data.filter(({ section }) => section === title),
}));
</script>

<template>
  <main class="gallery wide-page vp-doc">
    <h1>Gallery</h1>
    <p>Every picture here is running. Open one to play with it beside its source.</p>
    <nav aria-label="Sections">
      <a v-for="{ title, id } in sections" :key="id" :href="`#${id}`">{{ title }}</a>
    </nav>
    <section v-for="{ title, id, examples } in sections" :key="id">
      <h2 :id="id">{{ title }}</h2>
      <div class="cards">
        <a
          v-for="example in examples"
          :key="example.name"
          class="card"
          :href="withBase(`/gallery/${example.name}.html`)"
        >
          <div inert><Example :name="example.name" bare /></div>
          <strong>{{ example.title }}</strong>
          <span>{{ example.description.replaceAll('`', '') }}</span>
        </a>
      </div>
    </section>
  </main>
</template>

<style>
.gallery.wide-page {
  max-width: 1120px;
}
.gallery nav {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 20px;
}
.gallery .cards {
  display: grid;
  /* Two columns at most: each card in view holds a WebGL context. */
  grid-template-columns: repeat(auto-fill, minmax(max(260px, 40%), 1fr));
  gap: 32px;
}
.gallery.vp-doc .card {
  color: var(--vp-c-text-1);
  font-weight: 400;
  text-decoration: none;
}
.gallery .card:hover strong {
  color: var(--vp-c-brand-1);
}
.gallery .card .example {
  margin: 0 0 10px;
}
.gallery .card > span {
  display: block;
  color: var(--vp-c-text-2);
  font-size: 14px;
  line-height: 21px;
}
</style>
