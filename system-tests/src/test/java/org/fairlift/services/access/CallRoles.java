package org.fairlift.services.access;

import java.util.ArrayList;
import java.util.List;

/** Who may make a call, in the words of a baseline. It is here since the rules are not public. */
public final class CallRoles {
  private CallRoles() {}

  public static List<String> toGrpc(String fullMethodName) {
    return words(Rules.ofGrpc(fullMethodName));
  }

  public static List<String> toHttp(String method, String path) {
    return Rules.isOpen(method, path) ? List.of("by:anyone") : words(Rules.ofHttp(method, path));
  }

  private static List<String> words(Rule rule) {
    List<String> words = new ArrayList<>();
    for (Role role : Role.values()) {
      if (role.includes(rule.role())) {
        words.add("by:" + role.id());
      }
    }
    if (rule.scope() == Rule.Scope.ALL) {
      words.add("needs:all-operations");
    }
    return words;
  }
}
