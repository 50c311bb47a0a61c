<%@ page session="false" %>default view ${guest}
