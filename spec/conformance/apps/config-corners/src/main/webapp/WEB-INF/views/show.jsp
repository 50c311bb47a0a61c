<%@ page contentType="text/html;charset=UTF-8" session="false" %>${note} ${ticket.seat} ${exception.message} ${ports} ${sessionScope.ticket.seat} ${requestScope["javax.servlet.error.status_code"]}
