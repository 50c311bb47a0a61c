<%@ page session="false" %>
<jsp:forward page="/books"/>
