// Templates use the Function constructor and `with`.

var view = { title: "<Tools> & 'more'", items: [{ name: "saw", price: 12.5 }, { name: "awl" }] };

show("interpolate", _.template("<%= title %>|<%- title %>|<%= items[1].price %>")(view));
show("evaluate", _.template(
    "<% _.each(items, function (item, i) { %>\n<%= i %>.\t<% print(item.name.toUpperCase()) %>" +
    "<% if (item.price) { %> <%= item.price.toFixed(2) %><% } }) %>")(view));
show("escapes", _.template("'\\ \r\n\u2028 <%= 1 + 1 %>")());
show("settings", _.template("{{ it.title }}", { interpolate: /\{\{(.+?)\}\}/g, variable: "it" })(view));
show("source", _.template("a<%= b %>").source);

_.each(["<% if ( %>", "<%= missing %>"], function (text) {
  try {
    show("no error", _.template(text)({}));
  } catch (error) {
    show("error", error.name);
  }
});
