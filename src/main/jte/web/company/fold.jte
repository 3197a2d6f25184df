@import gg.jte.Content
@param String id
@param String title
@param boolean open
@param Content content
<details class="card fold" id="${id}" open="${open}">
  <summary><h2>${title}</h2></summary>
  ${content}
</details>
