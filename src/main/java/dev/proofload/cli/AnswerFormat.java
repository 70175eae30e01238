package dev.proofload.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.proofload.report.ResultJson;
import java.io.IOException;

/** How a command that answers one question prints its answer. */
enum AnswerFormat {
    TEXT,
    JSON;

    /** Prints one JSON object on a line. */
    static void printObject(Console console, ResultJson.Members<JsonGenerator> members) throws IOException {
        try (JsonGenerator json = ResultJson.generator(console.out())) {
            json.writeStartObject();
            members.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
