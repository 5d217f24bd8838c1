var view = {
  title: "<Shop> & \"Söhne\" 'x' `=/",
  zero: 0,
  fraction: 1 / 3,
  nothing: null,
  empty: [],
  grid: [[1, 2], [3, 4]],
  owner: { name: "Ada", address: { city: "Turin" } },
  items: [
    { name: "saw", price: 12.5, tags: ["wood", "hand"] },
    { name: "drill", price: 1e21, tags: [], title: "own title" }
  ],
  label: function () { return this.name + "@" + this.price; },
  loud: function () {
    return function (text, render) { return render(text).toUpperCase(); };
  },
  tree: { name: "root", children: [{ name: "a", children: [{ name: "b", children: [] }] }] }
};
var partials = {
  item: "* {{name}}\n  {{#tags}}[{{.}}]{{/tags}}\n",
  node: "{{name}}({{#children}}{{>node}}{{/children}})"
};

[
  "",
  "{{title}}|{{{title}}}|{{& title }}",
  "{{zero}} {{fraction}} {{nothing}} {{missing}} {{grid}} {{owner}}",
  "{{owner.address.city}} {{owner.missing.city}} {{items.length}} {{items.0.name}}",
  "{{#items}}{{label}} {{title}} {{owner.name}};{{/items}}",
  "{{#grid}}({{#.}}{{.}} {{/.}}){{/grid}}",
  "{{^empty}}none{{/empty}}{{#zero}}no{{/zero}}{{^owner}}no{{/owner}}",
  "{{#owner}}{{#loud}}{{name}} straße{{/loud}}{{/owner}}",
  "a{{! a comment\nof two lines }}b",
  "start\r\n  {{#items}}\r\n  {{name}}\r\n  {{/items}}\r\nend",
  "{{#items}}\n    {{> item}}\n{{/items}}{{> missing}}",
  "{{#tree}}{{>node}}{{/tree}}",
  "{{=<% %>=}}<% zero %> {{zero}} <%=[[ ]]=%>[[zero]]",
  "{{#items}}unclosed",
  "{{/items}}",
  "{{#a}}{{/b}}",
  "{{title",
  "{{=one=}}"
].forEach(function (template) {
  try {
    show(JSON.stringify(template), Mustache.render(template, view, partials),
         Mustache.parse(template));
  } catch (error) {
    show(JSON.stringify(template), error.name, error.message);
  }
});

show("options", Mustache.render("$(title)", view, {}, { tags: ["$(", ")"], escape: encodeURI }));
show("partials from a function", Mustache.render("{{>zero}}", view, function (name) {
  return "{{" + name + "}}!";
}));

var rows = [];
for (var i = 0; i < 500; i++) {
  rows.push({ id: i, odd: i % 2 === 1, text: "<" + (i * 1.1).toString() + ">" });
}
Mustache.clearCache();
show("table", Mustache.render("{{#rows}}<tr{{#odd}} odd{{/odd}}>{{id}}={{text}}\n{{/rows}}",
                              { rows: rows }));
