<script setup>
import { withBase } from 'vitepress';
import { computed, onMounted, ref, watch } from 'vue';
import { data } from './examples.data.mjs';
import { mountExample } from './mount-example';

const props = defineProps({
  /** The example's folder under `docs-site/examples`. */
  name: { type: String, required: true },
  /** The page is about this example: it takes the keyboard, and keeps its state when scrolled away. */
  main: Boolean,
  /** Leaves out the caption. */
  bare: Boolean,
});

const example = computed(() => data.find(({ name }) => name === props.name));
const aspects = computed(() => example.value?.aspects ?? [1.6, 1.6]);
const host = ref();
const visible = ref(false);
const state = ref('idle');
const failure = ref('');

function takeKeyboard() {
  const canvas = host.value.querySelector('canvas');
  const elsewhere = document.activeElement?.closest('input, textarea, .VPLocalSearchBox');
  if (!props.main || !canvas || elsewhere) return;
  canvas.tabIndex = 0;
  canvas.focus({ preventScroll: true });
}

/** An arrow key that was meant for a game that is still loading should not scroll it away. */
function holdArrows(event) {
  if (state.value === 'loading' && event.key.startsWith('Arrow') && !event.altKey) event.preventDefault();
}

onMounted(() => {
  watch(
    host,
    (element, _, onCleanup) => {
      if (!element) return;
      const observer = new IntersectionObserver((entries) => (visible.value = entries.at(-1).isIntersecting));
      observer.observe(element);
      onCleanup(() => observer.disconnect());
    },
    { immediate: true },
  );
  watch(
    () => (props.main || visible.value) && props.name,
    (name, _, onCleanup) => {
      state.value = name ? 'loading' : 'idle';
      if (!name) return;
      const onRunning = () => (state.value = 'running');
      const onError = (error) => {
        console.error(error);
        failure.value = error instanceof Error ? error.message : String(error);
        state.value = 'failed';
      };
      onCleanup(mountExample(host.value, name, { onRunning, onError }));
      takeKeyboard();
    },
    { immediate: true },
  );
  // Out of sight, a game hands the arrow keys back to the page.
  watch(visible, (now) => {
    if (!now) host.value.querySelector('canvas:focus')?.blur();
    else if (document.activeElement === document.body) takeKeyboard();
  });
});
</script>

<template>
  <figure class="example" :data-example="name" :data-state="state">
    <div class="frame" :style="{ '--wide': aspects[0], '--narrow': aspects[1] }">
      <div ref="host" class="host" @keydown="holdArrows" />
      <p v-if="state === 'failed'" class="notice" role="alert">
        <strong>This example could not start.</strong> {{ failure }}
      </p>
      <p v-else-if="state !== 'running'" class="notice">Loading {{ example?.title }}…</p>
    </div>
    <figcaption v-if="!bare">
      <span>{{ example?.description.replaceAll('`', '') }}</span>
      <span class="links">
        <a :href="withBase(`/gallery/${name}.html`)">Source</a>
        <a :href="withBase(`/gallery/full/${name}.html`)">Full window</a>
      </span>
    </figcaption>
  </figure>
</template>

<style>
.vp-doc .example {
  margin: 20px 0;
}
.example .frame {
  position: relative;
  width: 100%;
  max-height: calc(100svh - 110px);
  aspect-ratio: var(--wide);
  overflow: hidden;
  border-radius: 10px;
  background: var(--vp-c-bg-soft);
  box-shadow: 0 0 0 1px var(--vp-c-divider);
}
.example .frame:has(canvas:focus-visible) {
  box-shadow: 0 0 0 2px var(--vp-c-brand-3);
}
.example .host,
.example .notice {
  position: absolute;
  inset: 0;
}
.example canvas {
  width: 100%;
  height: 100%;
  outline: none;
}
.example .frame .notice {
  display: grid;
  place-content: center;
  margin: 0;
  padding: 24px;
  color: var(--vp-c-text-2);
  text-align: center;
  pointer-events: none;
}
.example figcaption {
  display: flex;
  gap: 4px 24px;
  justify-content: space-between;
  margin-top: 8px;
  color: var(--vp-c-text-2);
  font-size: 13px;
  line-height: 20px;
}
.example .links {
  display: flex;
  flex: none;
  gap: 14px;
}
@media (max-width: 599px) {
  .example .frame {
    aspect-ratio: var(--narrow);
  }
  .example figcaption {
    flex-direction: column;
  }
}
</style>
