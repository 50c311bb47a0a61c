<%@ page contentType="text/html;charset=UTF-8" session="false" %>a=${a} b=${b} guest=${guest} list=${guestList} string=${string} id=${id}
