<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<% int unread = (Integer) request.getAttribute("total") - (Integer) request.getAttribute("read"); %>
<spring:message code="stats" var="title" scope="request"/>
<jsp:include page="/WEB-INF/pages/parts/top.eta"/>
<h1>${title}</h1>
<dl class="figures">
  <div><dt><spring:message code="books"/></dt><dd>${total}</dd></div>
  <div><dt><spring:message code="read"/></dt><dd>${read}</dd></div>
  <div><dt><spring:message code="unread"/></dt><dd><%= unread %></dd></div>
</dl>
<table class="bars panel">
  <c:forEach items="${byGenre}" var="entry">
    <tr class="${entry.key}">
      <th><spring:message code="genre.${entry.key}"/></th>
      <td><meter value="${entry.value}" max="${total}"></meter></td>
      <td>${entry.value}</td>
    </tr>
  </c:forEach>
</table>
<jsp:include page="/WEB-INF/pages/parts/bottom.eta"/>
