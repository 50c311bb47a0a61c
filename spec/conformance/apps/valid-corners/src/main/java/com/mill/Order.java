package com.mill;

import java.lang.annotation.*;
import java.util.*;
import javax.validation.*;
import javax.validation.constraints.*;
import javax.validation.constraintvalidation.*;
import javax.validation.groups.*;
import org.hibernate.validator.constraints.CompositionType;
import org.hibernate.validator.constraints.ConstraintComposition;
import org.hibernate.validator.constraints.ISBN;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.hibernate.validator.group.GroupSequenceProvider;
import org.hibernate.validator.spi.group.DefaultGroupSequenceProvider;

@Order.Balanced
@GroupSequenceProvider(Order.Steps.class)
public class Order {
    public interface Large {}
    public interface Strict {}
    public interface Severe extends Payload {}
    @GroupSequence({Default.class, Strict.class}) public interface Thorough {}

    public static class Steps implements DefaultGroupSequenceProvider<Order> {
        public List<Class<?>> getValidationGroups(Order order) { return order != null && order.sacks > 9 ? List.of(Order.class, Large.class) : List.of(Order.class); }
    }

    @Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = {}) @Size @NotNull
    public @interface Code {
        String message() default "code"; Class<?>[] groups() default {}; Class<? extends Payload>[] payload() default {};
        @OverridesAttribute(constraint = Size.class, name = "max") int longest() default 3;
    }

    @Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = {}) @ConstraintComposition(CompositionType.OR) @Pattern(regexp = "\\d+") @Email @ReportAsSingleViolation
    public @interface Contact { String message() default "no contact"; Class<?>[] groups() default {}; Class<? extends Payload>[] payload() default {}; }

    @Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = Balance.class)
    public @interface Balanced { String message() default "{sacks} sacks"; Class<?>[] groups() default {}; Class<? extends Payload>[] payload() default {}; }

    public static class Balance implements ConstraintValidator<Balanced, Order> {
        public boolean isValid(Order order, ConstraintValidatorContext context) {
            context.unwrap(HibernateConstraintValidatorContext.class).addMessageParameter("sacks", order.sacks);
            context.buildConstraintViolationWithTemplate("odd").addPropertyNode("lines").addPropertyNode("name").inIterable().atIndex(0).addConstraintViolation();
            return order.sacks != 7;
        }
    }

    @Retention(RetentionPolicy.RUNTIME) @Constraint(validatedBy = Rise.class)
    public @interface Rising { String message() default "must rise"; Class<?>[] groups() default {}; Class<? extends Payload>[] payload() default {}; }

    @SupportedValidationTarget(ValidationTarget.PARAMETERS)
    public static class Rise implements ConstraintValidator<Rising, Object[]> {
        public boolean isValid(Object[] values, ConstraintValidatorContext context) { return (Integer) values[0] < (Integer) values[1]; }
    }

    public static class Line {
        @NotBlank(groups = Strict.class) @Size(max = 3) public String name;
        public String getName() { return name; }
        public String toString() { return "line"; }
    }

    @Min.List({@Min(value = 1, payload = Severe.class), @Min(value = 0, message = "negative")}) public int sacks = 1;
    @NotNull(groups = Large.class) public String lorry;
    @Code(longest = 2) public String code = "a";
    @Contact public String contact = "1";
    @ISBN @Length.List(@Length(max = 17)) public String book;
    @Valid @ConvertGroup(to = Strict.class) public List<Line> lines = new ArrayList<>();
    public List<@NotBlank String> tags;
    public Map<String, @Positive Integer> prices;
    public Set<@Valid Line> extras;

    public List<Line> getLines() { return lines; }
    public List<String> getTags() { return tags; }
    public Map<String, Integer> getPrices() { return prices; }
    public Set<Line> getExtras() { return extras; }
    public String toString() { return "order"; }
}
