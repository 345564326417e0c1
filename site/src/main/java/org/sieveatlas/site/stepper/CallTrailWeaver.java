package org.sieveatlas.site.stepper;

import java.util.ArrayList;
import java.util.List;
import org.sieveatlas.site.browser.CallTrail;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.StringConstantInstruction;

/** Makes each sieve keep a {@link CallTrail} in the browser, so that the stepper lights the line that made a step. */
public final class CallTrailWeaver implements ClassHolderTransformer {
    private static final MethodReference ENTER =
            new MethodReference(CallTrail.class, "enter", String.class, int.class, void.class);
    private static final MethodReference LEAVE = new MethodReference(CallTrail.class, "leave", void.class);

    /** The code around the sieves: it has no listings, and calls into it do not lead back to a sieve. */
    private static final List<String> SURROUNDINGS =
            List.of("java.", "org.teavm.", "org.sieveatlas.api.", "org.sieveatlas.catalog.", "org.sieveatlas.site.");

    /** The exceptions: a call to one of these is a step, or may lead to one. */
    private static final List<String> WAYS_TO_A_STEP = List.of(
            "org.sieveatlas.api.Probe", "java.util.function.", "java.util.Iterator", "java.util.PrimitiveIterator");

    /** Tells whether the named class is part of some sieve. */
    private static boolean isSieveCode(String className) {
        return SURROUNDINGS.stream().noneMatch(className::startsWith);
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (!isSieveCode(type.getName())) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            if (method.hasProgram()) {
                Program program = method.getProgram();
                callsThatMayStep(program).forEach(call -> surround(call, program));
            }
        }
    }

    private static List<InvokeInstruction> callsThatMayStep(Program program) {
        List<InvokeInstruction> calls = new ArrayList<>();
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof InvokeInstruction call && hasLine(call)) {
                    String callee = call.getMethod().getClassName();
                    if (isSieveCode(callee) || WAYS_TO_A_STEP.stream().anyMatch(callee::startsWith)) {
                        calls.add(call);
                    }
                }
            }
        }
        return calls;
    }

    private static boolean hasLine(Instruction instruction) {
        return instruction.getLocation() != null && !instruction.getLocation().isEmpty();
    }

    private static void surround(InvokeInstruction call, Program program) {
        StringConstantInstruction file = new StringConstantInstruction();
        file.setConstant(call.getLocation().getFileName());
        file.setReceiver(program.createVariable());
        IntegerConstantInstruction line = new IntegerConstantInstruction();
        line.setConstant(call.getLocation().getLine());
        line.setReceiver(program.createVariable());
        InvokeInstruction enter = staticCall(ENTER);
        enter.setArguments(file.getReceiver(), line.getReceiver());
        call.insertPreviousAll(List.of(file, line, enter));
        call.insertNext(staticCall(LEAVE));
    }

    private static InvokeInstruction staticCall(MethodReference method) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(method);
        return call;
    }
}
