<jsp:forward page="plain.jsp"/>
