package dev.proofload.formula;

import java.util.List;
import java.util.function.Function;

/** A call of one of the {@link Functions}. */
record FunctionCall(String name, List<Term> arguments, Type type, Function<Frame, Object> body) implements Term {
    @Override
    public Object evaluate(Frame frame) {
        Object value = body.apply(frame);
        return value instanceof Double number && !Double.isFinite(number) ? Term.finite(number, this) : value;
    }

    @Override
    public Shown show(View view) {
        Frame frame = view.frame();
        if (frame != null
                && name.equals("if")
                && (view.numbers() || !arguments.get(0).testsLimit())
                && arguments.get(0).evaluate(frame) instanceof Boolean holds) {
            return arguments.get(holds ? 1 : 2).show(view);
        }
        if (frame != null && name.equals("orElse")) {
            for (Term argument : arguments) {
                if (!(argument.evaluate(frame) instanceof Unknown)) {
                    return argument.show(view);
                }
            }
        }
        return new Shown.Call(
                name, arguments.stream().map(argument -> argument.show(view)).toList());
    }
}
