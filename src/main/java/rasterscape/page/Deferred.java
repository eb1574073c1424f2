package rasterscape.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A promise together with the means to settle it. Settling it again does nothing. */
abstract class Deferred implements JSObject {
  @JSBody(
      script =
          """
          var deferred = {};
          deferred.promise = new Promise(function(resolve, reject) {
            deferred.resolve = resolve;
            deferred.reject = function(message) { reject(new Error(message)); };
          });
          return deferred;
          """)
  static native Deferred create();

  @JSProperty
  abstract JSObject getPromise();

  abstract void resolve();

  abstract void resolve(JSObject value);

  /** Rejects with an {@code Error}. */
  abstract void reject(String message);

  /** Keeps a rejection out of the console, for a promise that nobody has to ask for. */
  @JSBody(script = "this.promise.then(null, function() {});")
  abstract void allowUnheard();
}
