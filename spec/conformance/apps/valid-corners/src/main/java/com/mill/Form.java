package com.mill;

import java.math.BigDecimal;
import java.time.*;
import java.util.*;
import javax.validation.constraints.*;
import lombok.Data;
import org.hibernate.validator.constraints.Range;
import org.springframework.format.annotation.*;

@Data
public class Form {
    public enum Grain { RYE }

    private int sacks;
    private Long lot;
    private boolean urgent;
    private char grade = 'a';
    private Grain grain;
    private Date plain;
    @DateTimeFormat(pattern = "yyyy-MM-dd") private Date day;
    @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) private LocalDate due;
    @NumberFormat(pattern = "#,###.##") @DecimalMax(value = "9.5", inclusive = false, message = "${validatedValue} ${formatter.format('%.1f', validatedValue)} {value} \\{x\\} {absent}") private BigDecimal price;
    private List<Integer> sizes;
    private Form other;
    @Range(min = 1, max = 2) @Digits(integer = 1, fraction = 1) private Double weight;
    @Min(5) private String count;

    @AssertTrue(message = "urgent needs a lot") public boolean isConsistent() { return !urgent || lot != null; }
}
