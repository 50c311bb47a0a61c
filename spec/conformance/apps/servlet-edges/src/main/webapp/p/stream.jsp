<% response.setContentType("image/png"); response.getOutputStream().write(65); response.getOutputStream().close(); %>
