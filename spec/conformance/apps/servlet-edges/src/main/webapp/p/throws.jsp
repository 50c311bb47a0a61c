<% if (true) throw new IllegalStateException("in the page"); %>
