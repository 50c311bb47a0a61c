<%@ page session="false" %><%@ taglib prefix="k" uri="urn:corner" %>
<k:count var="n"><%= n * 2 %> </k:count><%= last %>
<k:count var="m">${m} </k:count><%= last.toUpperCase() %>
<k:count var="n"><%= n %></k:count><% String n = "free again"; %><%= n %>
