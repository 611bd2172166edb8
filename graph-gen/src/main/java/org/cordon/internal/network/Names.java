package org.cordon.internal.network;

/** The user's own ids for people and zones. */
public interface Names {
  /** Of a generated network, where each goes by its number. */
  Names NUMBERS =
      new Names() {
        @Override
        public String person(long person) {
          return Long.toString(person);
        }

        @Override
        public String zone(int zone) {
          return Integer.toString(zone);
        }
      };

  String person(long person);

  String zone(int zone);
}
