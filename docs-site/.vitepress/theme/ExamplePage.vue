<script setup>
import { useData, withBase } from 'vitepress';
import { computed } from 'vue';
import { data } from '../examples/examples.data.mjs';

const { params } = useData();
const index = computed(() => data.findIndex(({ name }) => name === params.value.name));
const example = computed(() => data[index.value]);
const next = computed(() => data[(index.value + 1) % data.length]);
</script>

<template>
  <main v-if="example" class="example-page wide-page vp-doc">
    <div class="live">
      <h1>{{ example.title }}</h1>
      <Example :name="example.name" main bare />
      <p>{{ example.description.replaceAll('`', '') }}</p>
      <nav aria-label="Examples">
        <a :href="withBase(`/gallery/full/${example.name}.html`)">Full window</a>
        <a :href="withBase('/gallery/')">All examples</a>
        <a :href="withBase(`/gallery/${next.name}.html`)">Next: {{ next.title }}</a>
      </nav>
    </div>
    <div class="source"><slot /></div>
  </main>
</template>

<style>
.example-page nav {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 20px;
}
.example-page .vp-code-group .tabs {
  flex-wrap: wrap;
}
@media (min-width: 1100px) {
  .example-page {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
    gap: 32px;
    align-items: start;
    --vp-code-font-size: 12px;
  }
  .example-page .live {
    position: sticky;
    top: calc(var(--vp-nav-height) + 24px);
  }
  .example-page .example .frame {
    max-height: max(240px, 100svh - 330px);
  }
  .example-page.vp-doc .source pre code {
    width: auto;
    white-space: pre-wrap;
  }
  .example-page .vp-code-group {
    margin-top: 0;
  }
}
</style>
