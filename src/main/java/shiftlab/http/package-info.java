/**
 * The thin layer over Javalin and Thymeleaf on which every page is built. Start with {@link
 * shiftlab.http.Visit}: the handler of a {@link shiftlab.http.Route} gets one, and shows a {@link
 * shiftlab.http.Page} or throws a {@link shiftlab.http.Refusal}. {@link shiftlab.http.Messages}
 * holds the translated strings. To see how a small server stays fair under load, read {@link
 * shiftlab.http.BufferingHandler} and then {@link shiftlab.http.HeavyWork}.
 */
package shiftlab.http;
