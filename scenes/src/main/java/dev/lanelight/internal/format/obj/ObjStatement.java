package dev.lanelight.internal.format.obj;

import dev.lanelight.internal.parse.Tokenizer;

/** The statements of an OBJ file that change what is drawn. */
enum ObjStatement {
  POSITION("v"),
  FACE("f"),
  UV("vt"),
  NORMAL("vn"),
  SMOOTHING("s"),
  GROUP("g"),
  OBJECT("o"),
  MATERIAL("usemtl"),
  LINE("l"),
  POINT("p"),
  LIBRARY("mtllib"),
  OLD_FACE("fo"),
  OTHER("");

  private static final ObjStatement[] COMMONEST_FIRST = values();

  private final String keyword;

  ObjStatement(String keyword) {
    this.keyword = keyword;
  }

  /** Takes the keyword at the cursor; that of an {@link #OTHER} statement is left. */
  static ObjStatement read(Tokenizer tokens) {
    for (ObjStatement statement : COMMONEST_FIRST) {
      if (statement != OTHER && tokens.accept(statement.keyword)) {
        return statement;
      }
    }
    return OTHER;
  }
}
