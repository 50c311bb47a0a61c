package com.mill;

import com.mill.Order.Line;
import java.util.*;
import javax.validation.*;
import javax.validation.constraints.*;
import javax.validation.groups.Default;
import javax.validation.metadata.ConstraintDescriptor;
import org.hibernate.validator.internal.engine.path.PathImpl;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.validation.BindingResult;
import org.springframework.validation.ObjectError;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.*;

@RestController
@Validated
public class CaseController {
    @Autowired Validator validator;

    private static String listed(Set<? extends ConstraintViolation<?>> violations) {
        List<String> lines = new ArrayList<>();
        for (ConstraintViolation<?> each : violations) {
            ConstraintDescriptor<?> constraint = each.getConstraintDescriptor();
            StringBuilder line = new StringBuilder(each.getPropertyPath() + ": " + each.getMessage() + " (" + (each.getInvalidValue() instanceof Object[] ? "arguments" : each.getInvalidValue()) + ") " + constraint.getAnnotation().annotationType().getSimpleName());
            line.append(" " + constraint.getAttributes().get("message") + " " + constraint.getGroups() + constraint.getPayload() + " " + ((PathImpl) each.getPropertyPath()).getLeafNode().getName());
            for (Path.Node node : each.getPropertyPath()) line.append(" / " + node.getKind() + " " + node.getName() + " " + node.getIndex() + " " + node.getKey() + " " + node.isInIterable());
            lines.add(line + " " + Arrays.toString(each.getExecutableParameters()));
        }
        Collections.sort(lines);
        return String.join("\n", lines);
    }

    @PostMapping("/order")
    public String order(@RequestBody Order order) { return listed(validator.validate(order, Default.class, Order.Thorough.class)); }

    @PostMapping("/bound")
    public String bound(@RequestBody @Validated Order order, BindingResult result) {
        Set<String> lines = new TreeSet<>();
        for (ObjectError error : result.getAllErrors()) lines.add(error.getCodes()[0] + " " + error.getDefaultMessage() + " " + error.unwrap(ConstraintViolation.class).getPropertyPath());
        return String.join("\n", lines);
    }

    @GetMapping("/form")
    public String form(Form form, BindingResult result) {
        for (ConstraintViolation<Form> each : validator.validate(form)) result.reject(each.getPropertyPath().toString(), each.getMessage());
        Set<String> lines = new TreeSet<>();
        for (ObjectError error : result.getAllErrors()) lines.add(error.getCode() + " " + error.getDefaultMessage());
        return String.join("\n", lines);
    }

    @GetMapping("/range") @Order.Rising @Size(max = 3)
    public String range(@RequestParam @Min(1) int from, @RequestParam int to) { return from + "-" + to; }

    @PostMapping("/lines")
    public String lines(@RequestBody @NotEmpty List<@Valid Line> lines) { return "fine"; }

    @GetMapping("/by-hand")
    public String byHand() throws Exception {
        Validator plain = Validation.byDefaultProvider().configure().messageInterpolator(new ParameterMessageInterpolator()).buildValidatorFactory().getValidator();
        return listed(plain.forExecutables().validateParameters(this, CaseController.class.getMethod("range", int.class, int.class), new Object[] {0, 0}))
                + "\n" + listed(plain.validateValue(Order.class, "sacks", 0));
    }

    @ExceptionHandler
    public String refused(ConstraintViolationException e) { return listed(e.getConstraintViolations()); }
}
