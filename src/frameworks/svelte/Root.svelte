<!-- The same root for the server and the browser, so that hydration finds what it expects. -->
<script>
  import { onMount } from 'svelte';

  let { Example, wrapper, firstView, view, onready, onerror } = $props();
  let laterView = $state.raw();
  const { theme, dir } = $derived(laterView ?? firstView);

  // A parent is mounted after its children.
  onMount(() => {
    laterView = view.get();
    onready();
    return view.subscribe(() => (laterView = view.get()));
  });
</script>

<svelte:boundary {onerror}>
  {#if wrapper.default}
    <wrapper.default {theme} {dir}><Example /></wrapper.default>
  {:else}
    <Example />
  {/if}
</svelte:boundary>
