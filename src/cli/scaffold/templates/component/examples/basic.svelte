<details>
  <summary>Delivery options</summary>
  <p>Collect from the shop, or have it posted.</p>
</details>
