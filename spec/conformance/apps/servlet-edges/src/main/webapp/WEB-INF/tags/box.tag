<%@ attribute name="title" %><jsp:doBody var="b"/><%= title.length() %>[${b}]
