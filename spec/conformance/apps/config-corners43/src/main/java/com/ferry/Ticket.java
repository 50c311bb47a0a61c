package com.ferry;

import java.util.Date;

public class Ticket {
    private int seat;
    private Date day;

    public int getSeat() { return seat; }
    public void setSeat(int seat) { this.seat = seat; }
    public Date getDay() { return day; }
    public void setDay(Date day) { this.day = day; }
}
